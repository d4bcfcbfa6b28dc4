// The words that people put around a name. None of them may tell two rows of its subject apart.

export interface Vocabulary {
  /** Words that say what kind of thing is named. */
  readonly around: string;
  /** Each word, and the others that mean the same for this subject. */
  readonly same?: Readonly<Record<string, string>>;
}

export const AROUND_ANY_NAME =
  "type tipe jenis no nomor nomer number kode code model seri series ukuran size standar standard merek merk brand " +
  "bahan material the of with dengan dari yang untuk for";

export const SAME_IN_ANY_NAME: Readonly<Record<string, string>> = {
  maize: "corn",
  al: "aluminium aluminum alumunium almunium",
  pelat: "plat",
  galvanised: "galvanized",
};

const LOAD = "beban load loads variasi variation kerja kondisi keadaan transmisi transmission duty operasi";
const SEVERITY = { ringan: "kecil", berat: "besar", sedang: "menengah", kejut: "tumbukan kejutan", shock: "impact" };
const METAL =
  "baja besi steel karbon carbon paduan alloy konstruksi mesin batang bar as pelat plate khrom krom molibden nikel poros shaft grade mutu kelabu grey gray jis";
const DRIVER =
  "motor mesin penggerak driver kopling coupling ac dc internal combustion torak torsi torque momen puntir puncak";

/** By a table's name, or the first word of it; the last few are for choices. */
export const VOCABULARIES: Readonly<Record<string, Vocabulary>> = {
  vbelt: { around: "sabuk belt v vbelt vanbelt van fanbelt penampang section profil puli pulley sempit narrow" },
  "vbelt-service-factor": { around: LOAD, same: { ...SEVERITY, medium: "moderate" } },
  chains: { around: "rantai chain rol roll roller rs sepeda motor rangkaian tunggal single strand" },
  "chain-service-factor": { around: `${LOAD} kejut shock`, same: { ...SEVERITY, moderate: "medium" } },
  bearings: {
    around:
      "bearing bearings bantalan laher klaher lahar gelinding bola ball rol roller deep groove alur dalam radial " +
      "single row baris tunggal pillow block blok duduk unit flange flens insert tapered taper kerucut angular contact " +
      "kontak sudut cylindrical silinder spherical terbuka open",
  },
  "bearing-service-factor": {
    around: LOAD,
    same: { ...SEVERITY, moderate: "medium", steady: "uniform", tetap: "merata konstan" },
  },
  materials: {
    around: `${METAL} rendah sedang tinggi low medium high tahan`,
    same: { stainless: "karat", cor: "tuang" },
  },
  gear: { around: `${METAL} pinion` },
  bulk: {
    around: "biji butir kacang grain kernel",
    same: { pipil: "pipilan", kedelai: "kedele", fertiliser: "fertilizer", damp: "wet" },
  },
  fluids: { around: "fluida cairan liquid pelumas lubricating", same: { oli: "olie" } },
  pipe: { around: "pipa pipe" },
  engines: { around: "mesin engine penggerak bakar gasoline solar" },
  reducers: { around: "reducer reduser gearbox gear box girboks speed worm cacing" },
  drive: { around: "gear gears roda gigi rol roller", same: { belt: "vanbelt" } },
  flywheel: { around: "mesin machine" },
  mixer: { around: "impeller agitator" },
  column: {
    around: "tumpuan ended both kedua",
    same: { pinned: "pin hinged hinge pivoted", fixed: "clamped", sendi: "engsel" },
  },
  electrodes: { around: "elektrode kawat aws" },
  sections: { around: "besi baja profil profile steel iron bar section diameter dia" },
  bolts: { around: "baut bolt mur nut sekrup screw ulir thread metris metrik metric kelas class grade mutu" },
  choice: {
    around:
      "metode method cara bantalan bearing bidang plane sumbu axis tumpuan beban load pola pattern las weld besi profil motor mesin engine",
  },
  driver: {
    around: DRIVER,
    same: {
      engine: "bakar bensin diesel solar petrol gasoline",
      electric: "listrik dinamo elektrik elektromotor induksi induction",
      hydraulic: "hidrolik hidraulis hidraulik hidrolis",
      phase: "fasa fase phasa",
      1: "satu single",
      3: "tiga three",
    },
  },
};
