function seeded(word) {
  let state = [...word].reduce((sum, letter) => (31 * sum + letter.charCodeAt(0)) % 2147483646, 7) + 1;
  const next = () => (state = (state * 16807) % 2147483647) / 2147483647;
  return {
    next,
    oneOf: (list) => list[Math.floor(next() * list.length)],
    /** Evenly on a logarithmic scale. */
    between: (low, high) => Number((low * (high / low) ** next()).toPrecision(3)),
  };
}

module.exports = { seeded };
