- from: MDX, Vue, mdBook
  alone: <VersionAdded v="2" />
  around: <VersionAdded>…</VersionAdded>
- from: Hugo
  alone: '{{< version-added v="2" >}}'
  around: '{{% version-added %}}…{{% /version-added %}}'
- from: Liquid, Eleventy, Markdoc
  alone: '{% version_added "2" %}'
  around: '{% version_added %}…{% endversion_added %}'
- from: MkDocs hooks and macros
  alone: '{{ version_added("2") }}'
- from: Containers
  alone: ':version-added{v=2}'
  around: ':::version-added{v=2} … :::'
- from: MkDocs blocks
  around: /// version-added | 2 … ///
- from: MyST
  alone: '{version-added}`2`'
  around: '```{version-added} 2 … ```'
