import { Interface, type InferType } from "reliant-type";
import { FieldError, useReliantForm } from "reliant-type/react";

const regions = { Norway: ["Oslo", "Troms"], Sweden: ["Gotland", "Skåne"] };

const Address = Interface({ country: "Norway|Sweden", region: "string!" }).rule(
  "region",
  (region, { values }) => regions[values.country].includes(region) || "Choose a region of that country",
);

export function Destination({ save }: { save: (address: InferType<typeof Address>) => void }) {
  const form = useReliantForm(Address, {
    initialValues: { country: "Norway", region: "Troms" },
    clearOn: { region: ["country"] },
    onSubmit: save,
  });
  const country = form.field("country").parsed;
  return (
    <form {...form.formProps}>
      <select aria-label="Country" {...form.register("country")}>
        {Object.keys(regions).map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <select aria-label="Region" {...form.register("region")}>
        <option value="">Choose…</option>
        {country && regions[country].map((name) => <option key={name}>{name}</option>)}
      </select>
      <FieldError form={form} name="region" />
      <button>Save</button>
    </form>
  );
}
