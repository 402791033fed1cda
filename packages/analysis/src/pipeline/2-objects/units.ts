import type { ColumnInfo, EnergyUnit } from "@stransverse/formats";
import { operation } from "../../columns/arithmetic";
import type { Formula } from "../../columns/formula";
import { isGiven } from "../../options/options";
import { listed, option } from "../../wording";
import type { EventContent } from "../1-layout/content";
import type { ColumnWithUnit } from "../1-layout/declarations";
import { declaredUnit } from "../1-layout/names";
import type { Role } from "../1-layout/stored-objects";
import type { Job } from "../job";

/** Dividing keeps 100000 MeV at exactly 100 GeV, which multiplying by 0.001 would not. */
const TO_GEV = {
  eV: (x: Formula) => operation(x, "/", 1e9),
  keV: (x: Formula) => operation(x, "/", 1e6),
  MeV: (x: Formula) => operation(x, "/", 1e3),
  GeV: (x: Formula) => x,
  TeV: (x: Formula) => operation(x, "*", 1e3),
};
type Unit = keyof typeof TO_GEV;

const ENERGY_ROLES: readonly Role[] = ["pt", "px", "py", "pz", "mass", "energy"];
const DEGREES = /^(deg|degrees?|°)$/i;
const RADIANS = /^(rad|radians?|-|1)$/i;

function energyUnitOf(column: ColumnInfo): Unit | undefined {
  const text = declaredUnit(column)?.replace(/\s*\/\s*c\s*(\^?2|\*\*2|²)?$/i, "");
  return (Object.keys(TO_GEV) as Unit[]).find((unit) => unit.toLowerCase() === text?.toLowerCase());
}

/** Turns stored numbers into GeV and radians, and notes each conversion. */
export class Units {
  convertsDegrees = false;
  private readonly energies: ReadonlyMap<string, ColumnWithUnit>;
  private readonly azimuths: ReadonlyMap<string, ColumnWithUnit>;
  /** The units that the momentum columns declare. */
  private readonly declared: readonly Unit[];

  constructor(
    private readonly job: Job,
    private readonly content: EventContent,
  ) {
    // A lone "pt" in a name proves nothing: there is one in `nlepton`.
    const objects = content.objects.filter((object) => object.complete);
    const byName = (roles: readonly Role[]): Map<string, ColumnWithUnit> =>
      new Map(objects.flatMap((o) => roles.flatMap((role) => o.roles[role] ?? [])).map((c) => [c.name, c]));
    this.energies = byName(ENERGY_ROLES);
    this.azimuths = byName(["phi"]);
    const inHeader = [...this.energies.values()].filter((column) => !column.unitIsDeclared);
    this.declared = [...new Set(inHeader.flatMap((column) => energyUnitOf(column) ?? []))];
  }

  /** The unit of a column that declares none. */
  get usual(): EnergyUnit {
    const declared = this.declared.find((unit) => unit !== "eV" && unit !== "keV");
    return this.job.options.units ?? this.job.file.unit ?? declared ?? this.content.layout.unit ?? "GeV";
  }

  /** Whether the file or the user states the unit, rather than it being inferred. */
  get stated(): boolean {
    return Boolean(this.job.options.units ?? this.job.file.unit ?? this.declared[0]);
  }

  energy(column: ColumnInfo, stored: Formula): Formula {
    const [unit, reason] = this.unitOf(column);
    if (unit === "GeV") return stored;
    this.job.notes.add(`Units: converted from ${unit} to GeV, because ${reason} ${unit}.`);
    if ((["where", "whereSteps", "cut", "define"] as const).some((key) => isGiven(this.job.options, key))) {
      this.job.notes.add("In expressions, the momenta and masses of objects are in GeV; other columns are as stored.");
    }
    return TO_GEV[unit](stored);
  }

  azimuth(column: ColumnInfo, stored: Formula): Formula {
    const { file, options } = this.job;
    const unit = declaredUnit(column);
    if (options.degrees || DEGREES.test(unit ?? "")) {
      this.convertsDegrees = true;
      this.job.notes.add("Azimuths: converted from degrees.");
      return operation(operation(stored, "*", Math.PI), "/", 180);
    }
    if (unit === undefined || RADIANS.test(unit)) return stored;
    throw new Error(`${file.name}: ${column.name} is in "${unit}", but an azimuth must be in rad or deg.`);
  }

  /** Any column, for an expression: converted if it is known to be an energy or an azimuth. */
  quantity(column: ColumnInfo, stored: Formula): Formula {
    const [energy, azimuth] = [this.energies.get(column.name), this.azimuths.get(column.name)];
    if (energy || energyUnitOf(column)) return this.energy(energy ?? column, stored);
    if (azimuth || DEGREES.test(declaredUnit(column) ?? "")) return this.azimuth(azimuth ?? column, stored);
    return stored;
  }

  private unitOf(column: ColumnWithUnit): [unit: Unit, reason: string] {
    const { file, options } = this.job;
    const own = energyUnitOf(column);
    if (own && column.unitIsDeclared) return [own, `${option("object")} says that ${column.name} is in`];
    if (options.units) return [options.units, `${option("units")} says`];
    if (own) return [own, "the header says"];
    const wayOut = `Give the unit of all its energies with ${option("units")}, or mend the header.`;
    if (declaredUnit(column) !== undefined) {
      throw new Error(`${file.name}: ${column.name} is in "${declaredUnit(column)}", not a unit of energy. ${wayOut}`);
    }
    if (file.unit) return [file.unit, "the file is in"];
    if (this.declared.length > 1) {
      throw new Error(
        `${file.name}: ${column.name} has no unit, and others are in ${listed(this.declared)}. ${wayOut}`,
      );
    }
    if (this.declared.length === 1) return [this.declared[0], "the header says"];
    return [
      this.content.layout.unit ?? "GeV",
      `${this.content.layout.name}, unless ${option("units")} says otherwise, is in`,
    ];
  }
}
