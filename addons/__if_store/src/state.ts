export interface State {
  count: number;
}

export const initialState: State = { count: 0 };

export function increment(state: State): State {
  return { ...state, count: state.count + 1 };
}
