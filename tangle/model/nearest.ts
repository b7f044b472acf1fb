/** The candidate that the fewest single-character edits turn into `name`, if any is near. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  // A third of the name may be wrong. Two letters may change places in any name of four or more.
  const allowed = Math.min(Math.max(name.length / 3, 2), name.length / 2);
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.floor(allowed) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= bestDistance) continue;
    const distance = editDistance(wanted, candidate.toLowerCase(), bestDistance);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/** The end of a message about a name that is not defined. */
export function suggest(name: string, names: Iterable<string>): string {
  const found = nearest(name, names);
  return found === undefined ? "" : `; the nearest name is <<${found}>>`;
}

/** Levenshtein's distance, or `limit` as soon as it is known to be no less. */
function editDistance(a: string, b: string, limit: number): number {
  const row: number[] = [];
  for (let j = 0; j <= b.length; j++) row.push(j);
  for (let i = 1; i <= a.length; i++) {
    let diagonal = row[0];
    let least = (row[0] = i);
    for (let j = 1; j <= b.length; j++) {
      const replace = diagonal + (a[i - 1] === b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = Math.min(replace, row[j] + 1, row[j - 1] + 1);
      least = Math.min(least, row[j]);
    }
    if (least >= limit) return limit;
  }
  return row[b.length];
}
