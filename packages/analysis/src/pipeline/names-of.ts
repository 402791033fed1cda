type Names<List extends readonly { readonly name: string }[]> = { readonly [K in keyof List]: List[K]["name"] };

/** A tuple, which `map` alone would not give, since programs derive types from the exported lists of names. */
export function namesOf<const List extends readonly { readonly name: string }[]>(list: List): Names<List> {
  return list.map(({ name }) => name) as Names<List>;
}
