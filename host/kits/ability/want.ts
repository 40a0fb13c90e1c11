/** Apps mostly write a Want as a literal. Its fields are in app/abilities/want.ts. */
// oxlint-disable-next-line no-extraneous-class -- the SDK's is a class
export default class Want {}
