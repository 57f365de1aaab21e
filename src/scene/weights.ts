import type { User } from './types';

/**
 * A cell's users as the paper has them: the k-th of K weighs 1 + (k − 1) / (K − 1), and since the paper's minimum is
 * on the weighted rate, each one's plain minimum is that over its weight.
 */
export function withPaperWeights(users: User[], weightedMinRate: number): User[] {
  return users.map((user, index) => {
    const weight = users.length > 1 ? 1 + index / (users.length - 1) : 1;
    return { ...user, weight, minRate: weightedMinRate / weight };
  });
}
