export const HELP = `Turn a folder of Markdown into a static site.

Usage
  zeropress-build-pages --source DIR --destination DIR [flags]
  zeropress-build-pages COMMAND [flags]

Commands (the source defaults to docs)
  dev                        Serve the site, with drafts, and reload it as you edit
  check                      Check links and run the audit, without writing a site
  import                     Write another generator's settings into our config
  init                       Add a first page, a config, the Pages workflow and a pull request check
  new [KIND] NAME            Add a page; KIND is page, post or one of your content types
  new component NAME...      Start components from the uses that the pages make of them

Flags
  --source DIR               The folder of Markdown
  --whole-repository         In its place: all the Markdown that git tracks
  --destination DIR          The folder that the site replaces
  --public-dir DIR           Files to copy as they are (default: the source)
  --config FILE              Default: SOURCE/.zeropress/config.json
  --site-url URL             Where the site is served, base path included
  --theme NAME               docs (default), docs1, docs2 or plain
  --theme-path DIR           A theme of your own
  --infer-titles             Name an untitled page from its first heading or its file
  --skip-untitled-markdown   Leave untitled pages out instead of failing
  --skip-link-check          Do not report broken links
  --no-copy-markdown-source  Do not publish each page's Markdown
  --drafts                   Publish drafts and future posts
  --preview                  Build for review: a banner, no indexing and no sitemap
  --audit                    Run the audit's rules in a build
  --strict                   Fail on warnings
  --since REF                Report only faults that a git ref lacks, and its addresses that are gone
  --old-site PATH            A sitemap or a built folder whose addresses must still be served
  --format text|json         With json, print the report and nothing else
  --workers COUNT            Worker threads (default: as many as pay off)
  --no-cache                 Neither read nor write .zeropress/cache
  --port NUMBER              For dev (default: 4000, or the next free one)
  --title TEXT               For init and new
  -h, --help                 Show this text
  -v, --version              Show the version

Environment, for a flag that is absent or empty
  ZEROPRESS_PUBLIC_DIR (--source), ZEROPRESS_OUT_DIR (--destination),
  ZEROPRESS_THEME_DIR (--theme-path), ZEROPRESS_BUILD_PAGES_CONFIG (--config),
  ZEROPRESS_SITE_URL (--site-url), ZEROPRESS_SKIP_UNTITLED_MARKDOWN

Examples
  zeropress-build-pages init
  zeropress-build-pages dev
  zeropress-build-pages new post "Version 2 is out"
  zeropress-build-pages check --strict
  zeropress-build-pages --source docs --destination _site --site-url https://owner.github.io/repo

Manual: https://zeropress-app.github.io/zeropress-build-pages/
`;
