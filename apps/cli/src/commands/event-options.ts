import { type Command, InvalidArgumentError } from "commander";
import { collect, once, parseCount, parseList, parseName, parseNumber } from "../arguments";

/** Each thread costs tens of megabytes, and one thread writes for all; more would only be a slip. */
const MOST_JOBS = 256;

/** The flags that say how to run, not what to compute. */
export interface RunFlags {
  readonly jobs?: number;
  readonly quiet?: boolean;
  readonly skipUnreadable?: boolean;
}

const text = once(String);

function parseJobs(value: string): number {
  const jobs = parseCount(value);
  if (jobs > MOST_JOBS) throw new InvalidArgumentError(`The most is ${MOST_JOBS}.`);
  return jobs;
}

function parseUnit(value: string): string {
  return ["MeV", "GeV", "TeV"].find((unit) => unit.toLowerCase() === value.toLowerCase()) ?? value;
}

function oneOrMore(value: string, previous?: string | string[]): string | string[] {
  return previous === undefined ? value : [previous, value].flat();
}

/** The library takes one condition as `where`, and several as `whereSteps`. */
function nameWhereSteps(command: Command): void {
  const flags = command.opts();
  if (!Array.isArray(flags.where)) return;
  flags.whereSteps = flags.where;
  delete flags.where;
}

/** The options that `compute` and `hist` share. The analysis package checks their values, and has a key for each. */
export function addEventOptions(command: Command): Command {
  return command
    .hook("preAction", nameWhereSteps)
    .optionsGroup("Objects:")
    .option(
      "--object <name=source>",
      "declare objects: jets=ak4pfjets, leptons=Electron,MuonTight or lep1=pt:COLUMN,phi:COLUMN; may be repeated",
      collect,
    )
    .option(
      "--visible <kind>",
      "the two leptons, electrons, muons, taus, jets, bjets or photons of highest pT, or the jets' hemispheres",
      once(parseName),
    )
    .option("--vis1 <object>", "one side: an object or a sum, such as PRI_lep, Muon[0] or lep1+bjet1", text)
    .option("--vis2 <object>", "the other side", text)
    .option("--sides <pair>", 'the least MT2 over pairs such as "lep1+b1, lep2+b2"; repeat it for each', collect)
    .option("--pairing <rule>", "the sides of a top pair: bb, blbl, blbl-mass or amt2", once(parseName))
    .option("--mtgen", "the least MT2 over all splits of the --visible objects")
    .option("--miss <object>", "the missing momentum, such as PuppiMET or MET+tau1+tau2", text)
    .option("--invisible <ids>", "more PDG ids that count as invisible in LHE and HepMC", parseList(parseNumber))
    .optionsGroup("Masses:")
    .option("--chi <masses>", "the invisible mass (default: 0), or a scan: 0,50,100 or 0:200:10", text)
    .option("--chi1 <mass>", "side 1's invisible mass: a number, a column or an object's mass", text)
    .option("--chi2 <mass>", "side 2's invisible mass", text)
    .option("--massless", "drop the masses of the visible sides")
    .optionsGroup("Relatives of MT2:")
    .option("--w-mass <GeV>", "for mt2w and topness_mod (default: 80.4)", once(parseNumber))
    .option("--top-mass <GeV>", "for topness_mod (default: 172)", once(parseNumber))
    .option("--w-width <GeV>", "the W's resolution in topness_mod (default: 5)", once(parseNumber))
    .option("--top-width <GeV>", "the top's resolution in topness_mod (default: 15)", once(parseNumber))
    .option("--sqrt-s <GeV>", "the collider's energy for mct_corr (default: from the file's beams)", once(parseNumber))
    .option("--downstream <object>", "for mct_corr and mct_perp: what else is seen of the parents, as leptons[0]", text)
    .optionsGroup("Cuts:")
    .option("--min-pt <GeV>", "ignore objects below this pT", once(parseNumber))
    .option("--max-eta <limit>", "ignore objects beyond this |eta|", once(parseNumber))
    .option("--cut <condition>", 'on objects, such as "jets: pt > 30 && abs(eta) < 2.4"; may be repeated', collect)
    .option("--btag <condition>", 'what makes a jet a b jet, such as "btagDeepB > 0.49"', text)
    .option("--where <condition>", 'on events, such as "MET_pt > 50 && mt2 > 100"; may be repeated', oneOrMore)
    .option("--define <name=expression>", 'a further result, such as "mll=(vis1+vis2).mass"; may be repeated', collect)
    .optionsGroup("Reading:")
    .option("--tree <name>", "the tree of a ROOT file", text)
    .option("--units <unit>", "the unit of the file's energies: MeV, GeV or TeV", once(parseUnit))
    .option("--degrees", "the file's azimuths are in degrees")
    .option("--weight <column>", "the event weight: a column, an expression, a generator's named weight, or none", text)
    .option("--skip-bad", "go on past bad rows, and count them")
    .option("--skip-unreadable", "go on past files that cannot be read; the result records their names")
    .option("--allow-unfinished", "take the whole events of LHE and HepMC files that lack their first or last lines")
    .optionsGroup("Running:")
    .option("-j, --jobs <count>", "threads to use; the output is the same (default: 1)", once(parseJobs))
    .option("-q, --quiet", "print no notes, progress or summary");
}
