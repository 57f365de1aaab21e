// These views bring the propagation models with them, which the first load does without.
import { lazy } from 'react';

export const AttenuationChart = lazy(async () => ({ default: (await import('./AttenuationChart')).AttenuationChart }));
export const Delivery = lazy(async () => ({ default: (await import('./Delivery')).Delivery }));
export const LinkBudget = lazy(async () => ({ default: (await import('./LinkBudget')).LinkBudget }));
