import { useId } from "react";

interface SegmentedProps<Option> {
  label: string;
  options: readonly Option[];
  value: Option;
  onChange: (option: Option) => void;
  textOf?: (option: Option) => string;
  look?: "small" | "large" | "tabs";
}

/** A row of choices. They are native radios, so the arrow keys and screen readers work as people expect. */
export function Segmented<Option>(props: SegmentedProps<Option>) {
  const { label, options, value, onChange, textOf = String, look = "small" } = props;
  const name = useId();
  return (
    <div className={`segmented ${look}`} role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={textOf(option)}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          {textOf(option)}
        </label>
      ))}
    </div>
  );
}
