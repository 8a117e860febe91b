import { useEffect, useRef, useState } from 'preact/hooks';

/**
 * The latest answer to a request, which is repeated whenever `ask` changes identity. Only one request is pending at a
 * time and superseded ones are skipped, so resizing the window does not flood the worker.
 */
export function useAnswer<Answer>(ask: () => Promise<Answer> | undefined): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    let isWanted = true;
    queue.current = queue.current
      .then(async () => {
        const request = isWanted ? ask() : undefined;
        if (request) setAnswer(await request);
      })
      // The error is not shown here: requests for rows fail for the same reason, and the viewport shows that.
      .catch(() => setAnswer(undefined));
    return (): void => void (isWanted = false);
  }, [ask]);
  return answer;
}
