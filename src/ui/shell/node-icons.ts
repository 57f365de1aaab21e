import { Circle, Diamond, Square, Triangle } from 'lucide-react';
import type { NodeKind } from '../../scene/types';
import type { Icon } from '../controls/Button';

/** The shapes that the map draws. */
export const NODE_ICONS: Record<NodeKind, Icon> = { macro: Triangle, small: Square, relay: Diamond, user: Circle };
