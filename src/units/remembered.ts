const MOST_KEPT = 2000;

/** Keeps a function's answers, since a sheet asks for the same few names and units hundreds of times. */
export function remembered<Answer>(find: (text: string) => Answer): (text: string) => Answer {
  const kept = new Map<string, Answer>();
  return (text) => {
    const known = kept.get(text);
    if (known !== undefined || kept.has(text)) return known as Answer;
    if (kept.size >= MOST_KEPT) kept.clear();
    const answer = find(text);
    kept.set(text, answer);
    return answer;
  };
}

/** Keeps a function's answer for as long as the object that it is about. */
export function rememberedFor<Key extends object, Answer>(find: (key: Key) => Answer): (key: Key) => Answer {
  const kept = new WeakMap<Key, Answer>();
  return (key) => {
    const answer = kept.get(key) ?? find(key);
    kept.set(key, answer);
    return answer;
  };
}

/** A list that is made once, and only for a sheet that shows it. */
export function once<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => (made ??= make());
}
