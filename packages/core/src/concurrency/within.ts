/** Settles as the promise does, or rejects when it takes too long. The work itself goes on. */
export function within<Result>(milliseconds: number, promise: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      reject(new Error(`no answer within ${milliseconds / 1000} s`));
    }, milliseconds);
    void promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
