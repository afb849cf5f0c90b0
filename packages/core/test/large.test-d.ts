import { createForm, Interface, Mod, type InferType } from "reliant-type";
import { same } from "./types";

const Words = Interface({
  word: "word0|word1|word2|word3|word4|word5|word6|word7|word8|word9|word10|word11|word12|word13|word14|word15|word16|word17|word18|word19|word20|word21|word22|word23|word24|word25|word26|word27|word28|word29|word30|word31|word32|word33|word34|word35|word36|word37|word38|word39|word40|word41|word42|word43|word44|word45|word46|word47|word48|word49|word50|word51|word52|word53|word54|word55|word56|word57|word58|word59|word60|word61|word62|word63|word64|word65|word66|word67|word68|word69|word70|word71|word72|word73|word74|word75|word76|word77|word78|word79|word80|word81|word82|word83|word84|word85|word86|word87|word88|word89|word90|word91|word92|word93|word94|word95|word96|word97|word98|word99|word100|word101|word102|word103|word104|word105|word106|word107|word108|word109|word110|word111|word112|word113|word114|word115|word116|word117|word118|word119|word120|word121|word122|word123|word124|word125|word126|word127|word128|word129|word130|word131|word132|word133|word134|word135|word136|word137|word138|word139|word140|word141|word142|word143|word144|word145|word146|word147|word148|word149|word150|word151|word152|word153|word154|word155|word156|word157|word158|word159|word160|word161|word162|word163|word164|word165|word166|word167|word168|word169|word170|word171|word172|word173|word174|word175|word176|word177|word178|word179|word180|word181|word182|word183|word184|word185|word186|word187|word188|word189|word190|word191|word192|word193|word194|word195|word196|word197|word198|word199|word200|word201|word202|word203|word204|word205|word206|word207|word208|word209|word210|word211|word212|word213|word214|word215|word216|word217|word218|word219|word220|word221|word222|word223|word224|word225|word226|word227|word228|word229|word230|word231|word232|word233|word234|word235|word236|word237|word238|word239|word240|word241|word242|word243|word244|word245|word246|word247|word248|word249",
});
type Word = InferType<typeof Words>["word"];
same<Extract<Word, "word0" | "word249" | "word250">, "word0" | "word249">(true);

const narrowed = Mod.extend(Words, { extra: "when word=word7 *? int" }).narrow().parse({});
if (narrowed.word === "word7") same<typeof narrowed.extra, number>(true);

// prettier-ignore
const Wide = Interface({
  f0: "string(2,50)", f1: "int(0,1)?", f2: "email", f3: "a3|b|c",
  f4: "string(/^x4$/)", f5: "when f0=a *? string(1,5) : =null", f6: "(x|y6)[](1,5)", f7: "date",
  f8: "string(2,50)", f9: "int(0,9)?", f10: "email", f11: "a11|b|c",
  f12: "string(/^x12$/)", f13: "when f0=a *? string(1,13) : =null", f14: "(x|y14)[](1,5)", f15: "date",
  f16: "string(2,50)", f17: "int(0,17)?", f18: "email", f19: "a19|b|c",
  f20: "string(/^x20$/)", f21: "when f0=a *? string(1,21) : =null", f22: "(x|y22)[](1,5)", f23: "date",
  f24: "string(2,50)", f25: "int(0,25)?", f26: "email", f27: "a27|b|c",
  f28: "string(/^x28$/)", f29: "when f0=a *? string(1,29) : =null", f30: "(x|y30)[](1,5)", f31: "date",
  f32: "string(2,50)", f33: "int(0,33)?", f34: "email", f35: "a35|b|c",
  f36: "string(/^x36$/)", f37: "when f0=a *? string(1,37) : =null", f38: "(x|y38)[](1,5)", f39: "date",
  f40: "string(2,50)", f41: "int(0,41)?", f42: "email", f43: "a43|b|c",
  f44: "string(/^x44$/)", f45: "when f0=a *? string(1,45) : =null", f46: "(x|y46)[](1,5)", f47: "date",
  f48: "string(2,50)", f49: "int(0,49)?", f50: "email", f51: "a51|b|c",
  f52: "string(/^x52$/)", f53: "when f0=a *? string(1,53) : =null", f54: "(x|y54)[](1,5)", f55: "date",
  f56: "string(2,50)", f57: "int(0,57)?", f58: "email", f59: "a59|b|c",
  f60: "string(/^x60$/)", f61: "when f0=a *? string(1,61) : =null", f62: "(x|y62)[](1,5)", f63: "date",
  f64: "string(2,50)", f65: "int(0,65)?", f66: "email", f67: "a67|b|c",
  f68: "string(/^x68$/)", f69: "when f0=a *? string(1,69) : =null", f70: "(x|y70)[](1,5)", f71: "date",
  f72: "string(2,50)", f73: "int(0,73)?", f74: "email", f75: "a75|b|c",
  f76: "string(/^x76$/)", f77: "when f0=a *? string(1,77) : =null", f78: "(x|y78)[](1,5)", f79: "date",
  f80: "string(2,50)", f81: "int(0,81)?", f82: "email", f83: "a83|b|c",
  f84: "string(/^x84$/)", f85: "when f0=a *? string(1,85) : =null", f86: "(x|y86)[](1,5)", f87: "date",
  f88: "string(2,50)", f89: "int(0,89)?", f90: "email", f91: "a91|b|c",
  f92: "string(/^x92$/)", f93: "when f0=a *? string(1,93) : =null", f94: "(x|y94)[](1,5)", f95: "date",
  f96: "string(2,50)", f97: "int(0,97)?", f98: "email", f99: "a99|b|c",
  f100: "string(/^x100$/)", f101: "when f0=a *? string(1,101) : =null", f102: "(x|y102)[](1,5)", f103: "date",
  f104: "string(2,50)", f105: "int(0,105)?", f106: "email", f107: "a107|b|c",
  f108: "string(/^x108$/)", f109: "when f0=a *? string(1,109) : =null", f110: "(x|y110)[](1,5)", f111: "date",
  f112: "string(2,50)", f113: "int(0,113)?", f114: "email", f115: "a115|b|c",
  f116: "string(/^x116$/)", f117: "when f0=a *? string(1,117) : =null", f118: "(x|y118)[](1,5)", f119: "date",
  f120: "string(2,50)", f121: "int(0,121)?", f122: "email", f123: "a123|b|c",
  f124: "string(/^x124$/)", f125: "when f0=a *? string(1,125) : =null", f126: "(x|y126)[](1,5)", f127: "date",
  f128: "string(2,50)", f129: "int(0,129)?", f130: "email", f131: "a131|b|c",
  f132: "string(/^x132$/)", f133: "when f0=a *? string(1,133) : =null", f134: "(x|y134)[](1,5)", f135: "date",
  f136: "string(2,50)", f137: "int(0,137)?", f138: "email", f139: "a139|b|c",
  f140: "string(/^x140$/)", f141: "when f0=a *? string(1,141) : =null", f142: "(x|y142)[](1,5)", f143: "date",
  f144: "string(2,50)", f145: "int(0,145)?", f146: "email", f147: "a147|b|c",
  f148: "string(/^x148$/)", f149: "when f0=a *? string(1,149) : =null", f150: "(x|y150)[](1,5)", f151: "date",
  f152: "string(2,50)", f153: "int(0,153)?", f154: "email", f155: "a155|b|c",
  f156: "string(/^x156$/)", f157: "when f0=a *? string(1,157) : =null", f158: "(x|y158)[](1,5)", f159: "date",
  f160: "string(2,50)", f161: "int(0,161)?", f162: "email", f163: "a163|b|c",
  f164: "string(/^x164$/)", f165: "when f0=a *? string(1,165) : =null", f166: "(x|y166)[](1,5)", f167: "date",
  f168: "string(2,50)", f169: "int(0,169)?", f170: "email", f171: "a171|b|c",
  f172: "string(/^x172$/)", f173: "when f0=a *? string(1,173) : =null", f174: "(x|y174)[](1,5)", f175: "date",
  f176: "string(2,50)", f177: "int(0,177)?", f178: "email", f179: "a179|b|c",
  f180: "string(/^x180$/)", f181: "when f0=a *? string(1,181) : =null", f182: "(x|y182)[](1,5)", f183: "date",
  f184: "string(2,50)", f185: "int(0,185)?", f186: "email", f187: "a187|b|c",
  f188: "string(/^x188$/)", f189: "when f0=a *? string(1,189) : =null", f190: "(x|y190)[](1,5)", f191: "date",
  f192: "string(2,50)", f193: "int(0,193)?", f194: "email", f195: "a195|b|c",
  f196: "string(/^x196$/)", f197: "when f0=a *? string(1,197) : =null", f198: "(x|y198)[](1,5)", f199: "date",
});
same<InferType<typeof Wide>["f195"], "a195" | "b" | "c">(true);
same<InferType<typeof Wide>["f197"], string | null>(true);
createForm(Wide).setValue("f199", new Date());
// @ts-expect-error no such field
createForm(Wide).setValue("f200", "");
