// What the TypeScript that is made from a view calls. Each helper forgives what Aurelia forgives, and
// otherwise gives back the type at fault, so that the compiler's own error names it.
// @ts-nocheck: `Lookup` reaches private members only by an index that cannot be proven.

type IsAny<T> = 0 extends 1 & T ? true : false;

/** Whether the type says nothing of its members: `any`, `unknown`, `never`, `{}`, `object` or `Object`. */
type IsVague<T> = [T] extends [never]
  ? true
  : unknown extends T
    ? true
    : T extends unknown
      ? [keyof T, {}] extends [keyof Object, T]
        ? true
        : false
      : never;

/** `unknown`, for a member that does not exist. */
type Lookup<T, K> = T[K];

/** For each part of a union. */
type Has<T, K extends string> = T extends unknown
  ? K extends keyof T
    ? true
    : unknown extends Lookup<T, K>
      ? IsAny<Lookup<T, K>>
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

type Holder<T, K extends string, IsBuild> =
  true extends Has<T, K> ? Record<K, Get<T, K>> : IsBuild extends true ? NoMember<Names<T>, T> : T;

/** Whether some value could be of both types. A view cannot narrow or cast, so no more is asked. */
type Overlaps<A, B> = true extends IsVague<A> | IsVague<B>
  ? true
  : true extends (A extends B ? true : false) | (B extends A ? true : false)
    ? true
    : true extends (A extends Function ? (B extends Function ? true : false) : false)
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

type CanCall<F, Args extends unknown[]> =
  true extends IsVague<F>
    ? true
    : Function extends F
      ? true
      : F extends (...args: Args) => any
        ? true
        : false;

type Item<T> = T extends number
  ? number
  : T extends Iterable<infer Each> | ArrayLike<infer Each>
    ? Each
    : never;

type CanRepeat<T> = T extends number | Iterable<any> | ArrayLike<any> ? true : IsVague<T>;

export interface Helpers<IsBuild extends boolean> {
  any: any;
  as<T>(): T;
  either<A, B>(one: A, other: B): A | B;
  present<T>(value: T): NonNullable<T>;
  /** For a view-model, which may have no public member at all. */
  own<T, K extends string>(model: T, name: K): unknown extends T ? any : Holder<T, K, IsBuild>;
  member<T, K extends string>(
    value: T,
    name: K,
  ): true extends IsVague<NonNullable<T>> ? any : Holder<NonNullable<T>, K, IsBuild>;
  /** `outer`, if it has the name and `inner` does not. */
  owner<Inner, Outer, K extends string>(
    inner: Inner,
    outer: Outer,
    name: K,
  ): true extends IsVague<NonNullable<Inner>> | Has<NonNullable<Inner>, K>
    ? Inner
    : true extends IsAny<Outer> | Has<NonNullable<Outer>, K>
      ? Record<K, unknown extends Outer ? any : Get<NonNullable<Outer>, K>>
      : Inner;
  /** `any`, if only one of the hosts has the name. */
  guest<T, Hosts, K extends string>(
    model: T,
    hosts: Hosts,
    name: K,
  ): true extends Has<T, K> ? T : true extends Has<Hosts, K> ? any : T;
  /** The member's type, or else `Otherwise`. */
  peek<T, K extends string, Otherwise>(
    value: T,
    name: K,
    otherwise: Otherwise,
  ): unknown extends T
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
