// The classes that are written, at the versions of ROOT 6.24. ROOT knows a layout by its checksum.

export interface Member {
  /** `BASE` for a base class. */
  readonly type: string;
  readonly name: string;
  /** What ROOT's constructor sets. */
  readonly initial: number;
  /** The member that gives the length of this array. */
  readonly counter?: string;
}

export interface RootClass {
  readonly version: number;
  readonly checksum: number;
  readonly members: readonly Member[];
}

/** Members are declared as "type name name=initial name[counter]; ...". */
function declared(version: number, checksum: number, declarations: string): RootClass {
  const members = declarations.split(";").flatMap((declaration) => {
    const [type, ...names] = declaration.trim().split(/(?<!unsigned)\s+/);
    return names.map((text): Member => {
      const [, name, counter, initial = 0] = /^(\w+)(?:\[(\w+)\])?(?:=(.+))?$/.exec(text)!;
      return { type, name, counter, initial: Number(initial) };
    });
  });
  return { version, checksum, members };
}

function leafClass(checksum: number, type: string): RootClass {
  return declared(1, checksum, `BASE TLeaf; ${type} fMinimum fMaximum`);
}

/** A base class that is written by a rule of its own, which every reader knows. */
export const ARRAY_OF_DOUBLES: RootClass = { version: 1, checksum: 1899622196, members: [] };

export const CLASSES: Readonly<Record<string, RootClass>> = {
  TObject: declared(1, 2417737773, "unsigned int fUniqueID fBits"),
  TNamed: declared(1, 3753331260, "BASE TObject; TString fName fTitle"),
  TObjString: declared(1, 2626570240, "BASE TObject; TString fString"),
  TAttLine: declared(2, 2483504457, "short fLineColor=602 fLineStyle=1 fLineWidth=1"),
  TAttFill: declared(2, 4292422290, "short fFillColor fFillStyle=1001"),
  TAttMarker: declared(2, 689802220, "short fMarkerColor=1 fMarkerStyle=1; float fMarkerSize=1"),
  "ROOT::TIOFeatures": declared(1, 446770960, "unsigned char fIOBits"),
  TTree: declared(
    20,
    1919213695,
    `BASE TNamed TAttLine TAttFill TAttMarker; Long64_t fEntries fTotBytes fZipBytes fSavedBytes fFlushedBytes;
     double fWeight=1; int fTimerInterval fScanField=25 fUpdate fDefaultEntryOffsetLen=1000 fNClusterRange;
     Long64_t fMaxEntries=1e12 fMaxEntryLoop=1e12 fMaxVirtualSize fAutoSave=-3e8 fAutoFlush=-3e7 fEstimate=1e6;
     Long64_t* fClusterRangeEnd[fNClusterRange] fClusterSize[fNClusterRange]; ROOT::TIOFeatures fIOFeatures;
     TObjArray fBranches fLeaves; TList* fAliases; TArrayD fIndexValues; TArrayI fIndex; TVirtualIndex* fTreeIndex;
     TList* fFriends fUserInfo; TBranchRef* fBranchRef`,
  ),
  TBranch: declared(
    13,
    278366892,
    `BASE TNamed TAttFill; int fCompress fBasketSize=32000 fEntryOffsetLen fWriteBasket; Long64_t fEntryNumber;
     ROOT::TIOFeatures fIOFeatures; int fOffset fMaxBaskets fSplitLevel;
     Long64_t fEntries fFirstEntry fTotBytes fZipBytes; TObjArray fBranches fLeaves fBaskets;
     int* fBasketBytes[fMaxBaskets]; Long64_t* fBasketEntry[fMaxBaskets] fBasketSeek[fMaxBaskets]; TString fFileName`,
  ),
  TBranchElement: declared(
    10,
    3880738403,
    `BASE TBranch; TString fClassName fParentName fClonesName; unsigned int fCheckSum; short fClassVersion;
     int fID=-1 fType fStreamerType=-1 fMaximum; TBranchElement* fBranchCount fBranchCount2`,
  ),
  TLeaf: declared(
    2,
    1830715730,
    "BASE TNamed; int fLen=1 fLenType fOffset; bool fIsRange fIsUnsigned; TLeaf* fLeafCount",
  ),
  TLeafB: leafClass(253643614, "char"),
  TLeafS: leafClass(353169103, "short"),
  TLeafI: leafClass(2120920601, "int"),
  TLeafL: leafClass(3727820898, "Long64_t"),
  TLeafF: leafClass(987602290, "float"),
  TLeafD: leafClass(294553462, "double"),
  TLeafC: leafClass(4226003699, "int"),
  TLeafElement: declared(1, 2689566867, "BASE TLeaf; int fID=-1 fType=-1"),
  TH1D: declared(3, 4189148831, "BASE TH1 TArrayD"),
  TH1: declared(
    8,
    473383108,
    `BASE TNamed TAttLine TAttFill TAttMarker; int fNcells; TAxis fXaxis fYaxis fZaxis; short fBarOffset fBarWidth=1000;
     double fEntries fTsumw fTsumw2 fTsumwx fTsumwx2 fMaximum=-1111 fMinimum=-1111 fNormFactor;
     TArrayD fContour fSumw2; TString fOption; TList* fFunctions; int fBufferSize; double* fBuffer[fBufferSize];
     TH1::EBinErrorOpt fBinStatErrOpt; TH1::EStatOverflows fStatOverflows=2`,
  ),
  TAxis: declared(
    10,
    1514761840,
    `BASE TNamed TAttAxis; int fNbins=1; double fXmin fXmax=1; TArrayD fXbins; int fFirst fLast; unsigned short fBits2;
     bool fTimeDisplay; TString fTimeFormat; THashList* fLabels; TList* fModLabs`,
  ),
  TAttAxis: declared(
    4,
    1550843710,
    `int fNdivisions=510; short fAxisColor=1 fLabelColor=1 fLabelFont=42;
     float fLabelOffset=0.005 fLabelSize=0.035 fTickLength=0.03 fTitleOffset=1 fTitleSize=0.035;
     short fTitleColor=1 fTitleFont=42`,
  ),
};

export interface Scalar {
  /** Stands for the type in class descriptions. */
  readonly code: number;
  readonly size: number;
  readonly method: "int8" | "int16" | "int32" | "int64" | "float" | "double";
}

const INT: Scalar = { code: 3, size: 4, method: "int32" };
const SCALARS: Readonly<Record<string, Scalar | undefined>> = {
  char: { code: 1, size: 1, method: "int8" },
  short: { code: 2, size: 2, method: "int16" },
  int: INT,
  float: { code: 5, size: 4, method: "float" },
  double: { code: 8, size: 8, method: "double" },
  "unsigned char": { code: 11, size: 1, method: "int8" },
  "unsigned short": { code: 12, size: 2, method: "int16" },
  "unsigned int": { code: 13, size: 4, method: "int32" },
  Long64_t: { code: 16, size: 8, method: "int64" },
  bool: { code: 18, size: 1, method: "int8" },
  "TH1::EBinErrorOpt": INT,
  "TH1::EStatOverflows": INT,
};

/** The type of a number, or of an array's numbers. */
export function scalarOf({ type }: Member): Scalar | undefined {
  return SCALARS[type.replace("*", "")];
}

/** The one pointer that is never null, so that its list is written in place. */
export const LIST_IN_PLACE = "fFunctions";
