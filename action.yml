name: ZeroPress Build Pages
description: Turn a folder of Markdown into a static site that is ready for GitHub Pages.
author: ZeroPress

branding:
  icon: book-open
  color: blue

inputs:
  source:
    description: The folder of Markdown. If the default is absent or has no Markdown, it is the folder that another generator's config names.
    default: ./docs
  destination:
    description: The folder that the site replaces, once the build has succeeded.
    default: ./_site
  public-dir:
    description: The folder of files to copy as they are. Without it, they come from the source.
  theme:
    description: 'The bundled theme: `docs`, `docs1`, `docs2` or `plain`.'
    default: docs
  theme-path:
    description: The folder of a theme of your own. It beats `theme`.
  config:
    description: The config file. Without it, `.zeropress/config.json` in the source is read if it exists.
  site-url:
    description: Where the site is served, base path included. It beats the config's `site.url` and the Pages API.
  skip-untitled-markdown:
    description: Leave out a page that has no title, instead of failing.
    default: 'false'
  skip-link-check:
    description: Do not report broken links.
    default: 'false'
  copy-markdown-source:
    description: Publish each page's Markdown, and link to it from the page.
    default: 'true'
  infer-titles:
    description: Name a page that has no title from its first heading, or else from its file.
    default: 'false'
  strict:
    description: Fail on warnings.
    default: 'false'
  drafts:
    description: Publish drafts and future posts, with a banner.
    default: 'false'
  preview:
    description: Build for review, with no indexing, no sitemap, a banner, and canonical links to the config's `site.url`.
    default: 'false'
  audit:
    description: Run the audit's rules, as the `check` command does.
    default: 'false'
  whole-repository:
    description: In place of `source`, publish all the Markdown that git tracks, and only the files that it uses.
    default: 'false'
  since:
    description: A git ref to compare with, or `auto` for a pull request's base. Only new faults are reported, and so is each address that is gone.
  old-site:
    description: A sitemap file or a built folder, whose addresses must still be served.
  token:
    description: 'Asks GitHub for the site URL (`pages: read`) and, in a shallow clone, for dates (`contents: read`).'
    default: ${{ github.token }}

outputs:
  destination:
    description: The absolute path of the built site.
  site-url:
    description: The URL that the site was built for, with no trailing slash. Empty when it is unknown.
  pages:
    description: The number of pages.
  warnings:
    description: The number of warnings.
  report:
    description: The absolute path of `build-report.json`, which lists every diagnostic.
  changes:
    description: The absolute path of `changes.html`, which shows the changed pages. This and the outputs below are empty unless `since` names a commit.
  pages-added:
    description: The number of pages added.
  pages-changed:
    description: The number of pages that were edited, or whose text has changed.
  pages-moved:
    description: The number of pages with another address.
  pages-removed:
    description: The number of pages removed.
  faults-new:
    description: The number of errors, warnings and notices that are reported.
  faults-old:
    description: The number of warnings and notices that were there before, and are not reported.
  faults-mended:
    description: The number of faults that were there before, and are gone.

runs:
  using: node24
  main: dist/action.js
