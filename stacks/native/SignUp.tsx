import { Button, Switch, Text, TextInput, View } from "react-native";
import { Interface, type InferType } from "reliant-type";
import { useReliantForm } from "reliant-type/react";

const Account = Interface({ name: "string(2,50)", age: "int(18,)", news: "boolean" });

export function SignUp({ save }: { save: (account: InferType<typeof Account>) => Promise<void> }) {
  const form = useReliantForm(Account, { onSubmit: save });
  return (
    <View>
      <TextInput aria-label="Name" {...form.control("name")} />
      <Text>{form.errors.name}</Text>
      <TextInput aria-label="Age" inputMode="numeric" {...form.control("age", "text")} />
      <Text>{form.errors.age}</Text>
      <Switch aria-label="News" {...form.control("news")} />
      <Button title="Sign up" disabled={form.isSubmitting} onPress={() => form.submit()} />
    </View>
  );
}
