/** Settles as the promise does, or rejects with the complaint when that takes too long. */
export function within(milliseconds, promise, complaint) {
  return new Promise((resolve, reject) => {
    const giveUp = () => reject(new Error(`${complaint} within ${milliseconds / 1000} s`));
    const timer = setTimeout(giveUp, milliseconds);
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
