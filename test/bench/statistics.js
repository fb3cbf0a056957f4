export function sorted(values) {
  return Float64Array.from(values).sort();
}

/** By nearest rank, so the result is a value that was seen. */
export function percentile(values, percent) {
  return sorted(values)[Math.ceil((values.length * percent) / 100) - 1];
}

export function summarise(values) {
  const all = sorted(values);
  const middle = (all.length - 1) / 2;
  const median = (all[Math.floor(middle)] + all[Math.ceil(middle)]) / 2;
  return { median, min: all[0], max: all.at(-1) };
}
