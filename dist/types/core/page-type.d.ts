/**
 * The kinds of page, and what a template gets for each:
 *
 * - `front_page`: the home page. Without a page of the user's, `page.html` is empty and `listing` is set.
 * - `page`, `post`: a Markdown file.
 * - `folder`: a folder with no index page. `taxonomy`: all tags, categories or authors. Both set `listing`.
 * - `post_index`, `tag`, `category`, `author`: set `posts` and `pagination`. A blog's `index.md` is in `page.html`.
 * - `archive`: sets `archive`.
 * - `print`: sets `print`.
 * - `not_found`: `page.html` is empty unless the user wrote `404.md`.
 */
export type PageType = 'front_page' | 'page' | 'post' | 'folder' | 'taxonomy' | 'post_index' | 'tag' | 'category' | 'author' | 'archive' | 'print' | 'not_found';
