import { useEffect, useRef, useState } from 'preact/hooks';

/**
 * The latest answer to a request, which is made again whenever `ask` is another function. One request is open at a
 * time, so a drag of the window's edge asks only for where it has got to.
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
      // Whatever makes this request fail makes those for rows fail too, and is shown from there.
      .catch(() => setAnswer(undefined));
    return (): void => void (isWanted = false);
  }, [ask]);
  return answer;
}
