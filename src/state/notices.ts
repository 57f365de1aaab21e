import { create } from 'zustand';

export interface NoticeInput {
  kind: 'info' | 'error';
  text: string;
  action?: { label: string; run: () => void };
}

export interface Notice extends NoticeInput {
  id: number;
}

const MOST_NOTICES = 4;
let lastId = 0;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

/** Shows a message, in place of an earlier one with the same words. Returns its id. */
export function notify(notice: NoticeInput): number {
  const id = ++lastId;
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter(({ text }) => text !== notice.text), { ...notice, id }].slice(-MOST_NOTICES),
  }));
  return id;
}

export function dismissNotice(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}
