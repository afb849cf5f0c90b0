import { BookingForm } from "./BookingForm";

export default function Page() {
  return (
    <main>
      <h1>Book tickets</h1>
      <BookingForm />
    </main>
  );
}
