import loadWabt from 'wabt';

const wabt = await loadWabt();

/**
 * A first-fit heap that grows the memory, up to 64 pages. A block has its size and a link in the 8
 * bytes below it, and starts `skew` bytes past a multiple of 8.
 */
const source = (skew: number) => `(module
  (memory (export "memory") 1 64)
  (global $top (mut i32) (i32.const ${1024 + skew}))
  (global $live (export "live") (mut i32) (i32.const 0))

  (func (export "malloc") (param $size i32) (result i32)
    (local $link i32) (local $block i32) (local $end i32) (local $pages i32)
    (local.set $size (i32.and (i32.add (local.get $size) (i32.const 7)) (i32.const -8)))
    (block $found
      ;; The free list starts at address 0.
      (loop $search
        (if (local.tee $block (i32.load (local.get $link)))
          (then
            (if (i32.ge_u (i32.load (local.get $block)) (local.get $size))
              (then
                (i32.store (local.get $link) (i32.load offset=4 (local.get $block)))
                (br $found)))
            (local.set $link (i32.add (local.get $block) (i32.const 4)))
            (br $search))))
      (local.set $block (global.get $top))
      (local.set $end (i32.add (local.get $block) (i32.add (local.get $size) (i32.const 8))))
      (if (local.tee $pages (i32.sub
            (i32.shr_u (i32.add (local.get $end) (i32.const 65535)) (i32.const 16))
            (memory.size)))
        (then
          (if (i32.lt_s (memory.grow (local.get $pages)) (i32.const 0))
            (then (return (i32.const 0))))))
      (i32.store (local.get $block) (local.get $size))
      (global.set $top (local.get $end)))
    (global.set $live (i32.add (global.get $live) (i32.const 1)))
    (i32.add (local.get $block) (i32.const 8)))

  (func (export "free") (param $address i32)
    (local.set $address (i32.sub (local.get $address) (i32.const 8)))
    (i32.store offset=4 (local.get $address) (i32.load (i32.const 0)))
    (i32.store (i32.const 0) (local.get $address))
    (global.set $live (i32.sub (global.get $live) (i32.const 1))))

  ;; Writes n at each index n from 0 to $last, inclusive.
  (func (export "numberUpTo") (param $address i32) (param $last i32)
    (local $n i32)
    (loop $next
      (i32.store (i32.add (local.get $address) (i32.shl (local.get $n) (i32.const 2))) (local.get $n))
      (local.set $n (i32.add (local.get $n) (i32.const 1)))
      (br_if $next (i32.le_u (local.get $n) (local.get $last))))))`;

/** Compiles once; each call of the result gives the exports of a new instance. */
export function compile(text: string) {
  const module = new WebAssembly.Module(wabt.parseWat('test.wat', text).toBinary({}).buffer);
  return () => new WebAssembly.Instance(module).exports;
}

export const heapModule = compile(source(0));
export const misaligningModule = compile(source(1));
