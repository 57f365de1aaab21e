import { expose } from 'comlink';
import { createAnalyst } from './analyst';

expose(createAnalyst());
