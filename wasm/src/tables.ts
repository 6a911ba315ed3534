// Tables held as typed arrays of one length, one for each field.

type Column = Int32Array | Uint32Array | Uint8Array | Float64Array;
export type Table<Self> = { [Name in keyof Self]: Column };

function mapColumns<T extends Table<T>>(table: T, make: (column: Column, name: keyof T) => Column): T {
  const names = Object.keys(table) as (keyof T)[];
  return Object.fromEntries(names.map((name) => [name, make(table[name] as Column, name)])) as T;
}

/** Views of the rows from `start` up to `end`. */
export function rowsOf<T extends Table<T>>(table: T, start: number, end: number): T {
  return mapColumns(table, (column) => column.subarray(start, end));
}

/** One or more tables, end to end. */
export function joined<T extends Table<T>>(tables: readonly T[]): T {
  return mapColumns(tables[0] as T, (first, name) => {
    const rows = tables.reduce((sum, table) => sum + table[name].length, 0);
    const column = new (first.constructor as new (rows: number) => Column)(rows);
    let end = 0;
    for (const table of tables) {
      column.set(table[name], end);
      end += table[name].length;
    }
    return column;
  });
}
