/**
 * The type of something built in, as its parameters and then its result. `any` is one type
 * throughout a use, and so is `number`, which must be `$int`, `$rat` or `$real`.
 */
export type Shape = readonly ("any" | "number" | "$o" | "$tType" | "$int" | "$rat" | "$real")[];

/** Its uses have no one type, or none that is checked. */
const IRREGULAR: Shape = [];

const WORDS: readonly (readonly [Shape, string])[] = [
  [["$tType"], "$o $oType $i $iType $int $rat $real $tType $_ $world"],
  [["$o"], "$true $false"],
  [["number", "number", "$o"], "$less $lesseq $greater $greatereq"],
  [["number", "$o"], "$is_int $is_rat"],
  [["number", "number"], "$uminus $abs $floor $ceiling $truncate $round"],
  [["number", "number", "number"], "$sum $difference $product $quotient"],
  [["number", "number", "number"], "$quotient_e $quotient_t $quotient_f"],
  [["number", "number", "number"], "$remainder_e $remainder_t $remainder_f"],
  [["number", "$int"], "$to_int"],
  [["number", "$rat"], "$to_rat"],
  [["number", "$real"], "$to_real"],
  [["$o", "any", "any", "any"], "$ite"],
  [IRREGULAR, "$distinct $let $in_world $accessible_world $local_world"],
];

const CONNECTIVES: readonly (readonly [Shape, string])[] = [
  [["$o", "$o", "$o"], "& | <=> => <= <~> ~| ~&"],
  [["$o", "$o"], "~ [.] <.> {.} (.)"],
  [["any", "any", "$o"], "= !="],
];

function byName(table: typeof WORDS): ReadonlyMap<string, Shape> {
  return new Map(table.flatMap(([shape, names]) => names.split(" ").map((name) => [name, shape])));
}

export const DEFINED_WORDS = byName(WORDS);
export const CONNECTIVE_SHAPES = byName(CONNECTIVES);
