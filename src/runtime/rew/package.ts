/** A module of `rew::`. Its members live on `prototype`, which is what `::` reads. None of them needs `this`. */
export interface Package<Members = object> {
  readonly prototype: Members;
}

export const packageOf = <Members extends object>(members: Members): Package<Members> => ({ prototype: members });
