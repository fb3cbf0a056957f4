/** Returns a function that runs jobs, at most `count` at a time. */
export function withSlots(count) {
  const waiting = [];
  let free = count;

  return async (job) => {
    if (free > 0) free -= 1;
    else await new Promise((resolve) => waiting.push(resolve));
    try {
      return await job();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free += 1;
    }
  };
}
