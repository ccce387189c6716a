// A browser that blocks storage throws at the mere mention of it. The page then works on, and forgets.

type Area = 'localStorage' | 'sessionStorage';

export function recall(area: Area, key: string): string | null {
  try {
    return window[area].getItem(key);
  } catch {
    return null;
  }
}

export function remember(area: Area, key: string, value: string): void {
  try {
    window[area].setItem(key, value);
  } catch {
    // See above.
  }
}

/** Empty if nothing was kept, or something else than a list. */
export function recallList(area: Area, key: string): unknown[] {
  try {
    return [...(JSON.parse(recall(area, key) ?? '') as unknown[])];
  } catch {
    return [];
  }
}
