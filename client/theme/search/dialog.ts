import { createEngine } from './engine.js';
import { land, type Reveal } from './landing.js';
import { forgetQueries, recentQueries, rememberQuery } from './recent.js';
import { isComposing, type Shell } from './shell.js';
import { View } from './view.js';

const TYPING_PAUSE_MS = 80;
/** Each result costs a fetch, so the first ones only fill the dialog. More come as the reader nears their end. */
const RESULTS = { first: 6, further: 10 };

/** Makes the dialog answer what is typed in it. */
export function connectDialog(shell: Shell, reveal: Reveal): void {
  const { dialog, input } = shell;
  const { module = '', scope = '' } = shell.settings;
  const engine = createEngine(module, scope);
  const view = new View(shell);
  /** Counts the changes of the query, so that a slow answer never replaces that of a later one. */
  let turn = 0;
  let timer = 0;
  /** How many results were asked for. Zero until the current query is answered. */
  let asked = 0;

  function refresh(pause: number): void {
    turn++;
    asked = 0;
    clearTimeout(timer);
    if (input.value.trim() === '') return view.showRecent(recentQueries(scope));
    view.showLoading();
    timer = setTimeout(answerQuery, pause);
  }

  async function answerQuery(): Promise<void> {
    const [query, ownTurn] = [input.value.trim(), turn];
    const answer = await engine.find(query, RESULTS.first).catch(() => undefined);
    if (ownTurn !== turn) return;
    if (!answer) return view.showFailure();
    asked = RESULTS.first;
    view.showAnswer(query, answer);
    if (shell.isSubmitted && dialog.open) view.selection.current()?.click();
  }

  async function showMore(): Promise<void> {
    if (asked === 0) return;
    const [count, ownTurn] = [asked + RESULTS.further, turn];
    const answer = await engine.find(input.value.trim(), count).catch(() => undefined);
    if (!answer || ownTurn !== turn || count <= asked) return;
    asked = count;
    view.extend(answer);
  }

  function ask(query: string): void {
    input.value = query;
    input.focus();
    shell.isSubmitted = false;
    refresh(0);
  }

  function choose(option: HTMLAnchorElement, event: MouseEvent): void {
    if (option === view.more) return void showMore();
    if (option.dataset.query) return ask(option.dataset.query);
    const query = input.value.trim();
    rememberQuery(scope, query);
    // With a modifier the result opens elsewhere, and the reader may want another.
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    shell.close();
    land(option, query, event, reveal);
  }

  input.addEventListener('input', () => refresh(TYPING_PAUSE_MS));
  input.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || isComposing(event)) return;
    event.preventDefault();
    // Until the current query is answered, the list holds the results of another.
    if (asked === 0 && input.value.trim() !== '') refresh(0);
    else view.selection.current()?.click();
  });
  view.list.addEventListener('click', (event) => {
    const option = event.target instanceof Element ? event.target.closest('a') : null;
    if (option) choose(option, event);
  });
  view.clearButton.addEventListener('click', () => ask(''));
  view.forgetButton.addEventListener('click', () => {
    forgetQueries(scope);
    ask('');
  });
  new IntersectionObserver((entries) => entries.at(-1)?.isIntersecting && void showMore()).observe(view.more);

  engine.warm();
  refresh(0);
}
