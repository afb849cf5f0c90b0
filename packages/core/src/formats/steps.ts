/** A number as the decimal that it prints as: whole digits, times ten to a power. */
function decimalOf(number: number): { digits: string; power: number } {
  const [mantissa, exponent] = number.toExponential().split("e") as [string, string];
  return { digits: mantissa.replace(".", ""), power: +exponent - (mantissa.split(".")[1]?.length ?? 0) };
}

/** Every whole number below this has at most 15 digits, and so survives the trip through binary at any scale. */
const EXACT = 1e15;

/** The test for multiples of `step`. It divides the decimals as written, since 19.99 / 0.01 is not whole in binary. */
export function multipleTest(step: number): (value: number) => boolean {
  const divisor = decimalOf(step);
  const scale = +`1e${Math.max(0, -divisor.power)}`;
  const units = Math.round(step * scale);
  const isShort = scale < EXACT && units < EXACT;
  return (value) => {
    const scaled = Math.round(value * scale);
    if (isShort && Math.abs(scaled) < EXACT) return scaled / scale === value && scaled % units === 0;
    const dividend = decimalOf(value);
    const lowest = Math.min(dividend.power, divisor.power);
    const [top, bottom] = [dividend, divisor].map(({ digits, power }) => BigInt(digits + "0".repeat(power - lowest)));
    return !(top! % bottom!);
  };
}
