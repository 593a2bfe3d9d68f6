// What the TypeScript that is made from a view calls. Each helper forgives what Aurelia forgives, and
// otherwise gives back the type at fault, so that the compiler's own error names it.
// @ts-nocheck: `Lookup` reaches private members only by an index that cannot be proven.

type IsAny<T> = 0 extends 1 & T ? true : false;

/** Without strict null checks, `unknown` also extends every type whose members are all optional. */
type IsUnknown<T> = unknown extends T
  ? (<G>() => G extends T ? 1 : 2) extends <G>() => G extends unknown ? 1 : 2
    ? true
    : false
  : false;

/** Whether the type says nothing of its members: `any`, `unknown`, `never`, `{}`, `object` or `Object`. */
type IsVague<T> = [T] extends [never]
  ? true
  : true extends IsAny<T> | IsUnknown<T>
    ? true
    : T extends unknown
      ? [keyof T, {}] extends [keyof typeof Object.prototype, T]
        ? true
        : false
      : never;

/** `unknown`, for a member that does not exist. */
type Lookup<T, K> = T[K];

/** For each part of a union. */
type Has<T, K extends string> = T extends unknown
  ? K extends keyof T
    ? true
    : true extends IsUnknown<Lookup<T, K>>
      ? false
      : true
  : never;

type Get<T, K extends string> = T extends unknown
  ? true extends Has<T, K>
    ? Lookup<T, K>
    : never
  : never;

type Names<T> = T extends unknown ? { [K in keyof T & string]: K }[keyof T & string] : never;

/** A build reads the names that there are from the compiler's message, to suggest one. */
interface NoMember<Known, Type> {}

type Lacking<T, IsBuild> = IsBuild extends true ? NoMember<Names<T>, T> : T;

/** Whether an instance of `T` may have the member after all: its class adds members as it runs, or a subclass has it. */
type MayHave<T, K extends string, Open, Derived> =
  | (Open extends T ? (T extends Open ? true : false) : false)
  | (Derived extends T ? ({} extends T ? false : Has<Derived, K>) : false);

type Either<A, B> = A extends B ? true : B extends A ? true : Alike<A, B>;

type Pair<A, B, One, Other> = [A, B] extends [One, Other] ? true : false;

/** But for methods, which data from a server lacks. */
type RequiredKeys<T> = {
  [K in keyof T]-?: {} extends Pick<T, K>
    ? never
    : T[K] extends Function
      ? IsAny<T[K]> extends true
        ? K
        : never
      : K;
}[keyof T];

/** Whether an object has the keys that another type requires, and one of its keys at least. Their types are not compared. */
type Covers<A, B> = A extends readonly unknown[] | string | number | boolean
  ? false
  : B extends readonly unknown[] | string | number | boolean
    ? false
    : [RequiredKeys<B>, keyof A & keyof B] extends [keyof A, infer Shared]
      ? [Shared] extends [never]
        ? false
        : true
      : false;

/** Values that apps hand over, and that work, although the types differ. */
type Alike<A, B> =
  | Pair<A, B, Function, Function>
  | Covers<A, B>
  // Whatever is truthy; an event for its target; a date as JSON gives it.
  | Pair<A, B, object | number, boolean>
  | Pair<A, B, Event, { target: any }>
  | Pair<A, B, string | number, Date>
  | Pair<A, B, Date, string>
  // A view cannot name an enum, so it gives the name of a member.
  | (number extends B ? (B extends number ? IsNamed<A, B> : false) : false)
  | ([A, B] extends [readonly (infer One)[], readonly (infer Other)[]]
      ? | IsVague<One>
        | IsVague<Other>
        | (One extends Other ? true : false)
        | (Other extends One ? true : false)
        | Covers<One, Other>
      : false);

/** Whether `A` is one string, and `B` a member of an enum. */
type IsNamed<A, B> = string extends A
  ? false
  : `${number}` extends `${B & number}`
    ? false
    : Pair<A, B, string, number>;

/** Whether some value could be of both types. A view cannot narrow or cast, so no more is asked. */
type Overlaps<Value, Target> = true extends IsVague<Value> | IsVague<Target> | Either<Value, Target>
  ? true
  : false;

type Parameter<F, Index extends number> = F extends {
  (...args: infer A): any;
  (...args: infer B): any;
  (...args: infer C): any;
  (...args: infer D): any;
  (...args: infer E): any;
  (...args: infer G): any;
}
  ? (A | B | C | D | E | G)[Index]
  : any;

/** Without strict null checks, an argument that is left out is as good as any. */
type Given<Args extends unknown[]> = undefined extends string ? any[] : Args;

type CanCall<F, Args extends unknown[]> =
  true extends IsVague<F>
    ? true
    : Function extends F
      ? true
      : F extends (...args: Given<Args>) => any
        ? true
        : false;

type Item<T> = T extends number
  ? number
  : T extends Iterable<infer Each> | ArrayLike<infer Each>
    ? Each
    : never;

type CanRepeat<T> = T extends number | Iterable<any> | ArrayLike<any> ? true : IsVague<T>;

export interface Helpers<IsBuild extends boolean, Open, Derived> {
  any: any;
  as<T>(): T;
  either<A, B>(one: A, other: B): A | B;
  unlessPlain<T>(value: T): T extends string | number | boolean ? any : T;
  /** For a view-model, which may have no public member at all. */
  own<T, K extends string>(
    model: T,
    name: K,
  ): true extends IsAny<T>
    ? any
    : true extends Has<T, K>
      ? Record<K, Get<T, K>>
      : Lacking<T, IsBuild>;
  member<T, K extends string>(
    value: T,
    name: K,
  ): true extends IsVague<NonNullable<T>>
    ? any
    : true extends Has<NonNullable<T>, K>
      ? Record<K, Get<NonNullable<T>, K>>
      : true extends MayHave<NonNullable<T>, K, Open, Derived>
        ? any
        : Lacking<NonNullable<T>, IsBuild>;
  /** `outer`, if it has the name and `inner` does not. */
  owner<Inner, Outer, K extends string>(
    inner: Inner,
    outer: Outer,
    name: K,
  ): true extends IsVague<NonNullable<Inner>> | Has<NonNullable<Inner>, K>
    ? Inner
    : true extends IsAny<Outer> | Has<NonNullable<Outer>, K>
      ? Record<K, true extends IsAny<Outer> ? any : Get<NonNullable<Outer>, K>>
      : Inner;
  /** The member's type, or else `Otherwise`. */
  peek<T, K extends string, Otherwise>(
    value: T,
    name: K,
    otherwise: Otherwise,
  ): true extends IsAny<T> | IsUnknown<T>
    ? any
    : true extends Has<NonNullable<T>, K>
      ? Get<NonNullable<T>, K>
      : Otherwise;
  fit<Target, Value>(
    target: Target,
    value: Value,
  ): {
    value: Overlaps<NonNullable<Value>, NonNullable<Target>> extends true
      ? any
      : NonNullable<Target>;
  };
  parameter<F, Index extends number>(callee: F, index: Index): Parameter<NonNullable<F>, Index>;
  callable<F, Args extends unknown[]>(
    callee: F,
    ...args: Args
  ): true extends CanCall<NonNullable<F>, Args> ? any : NonNullable<F>;
  repeatable<T>(items: T): {
    value: true extends IsVague<NonNullable<T>> | CanRepeat<NonNullable<T>>
      ? any
      : Iterable<unknown>;
  };
  item<T>(
    items: T,
  ): true extends IsVague<NonNullable<T>> | ([Item<NonNullable<T>>] extends [never] ? true : false)
    ? any
    : Item<NonNullable<T>>;
  awaited<T>(promise: T): Awaited<T>;
  element<Tag extends string>(
    tag: Tag,
  ): Tag extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Tag] : any;
  event<Name extends string>(
    name: Name,
  ): Name extends keyof HTMLElementEventMap ? HTMLElementEventMap[Name] : any;
}
