<template>
  <main>
    <h1>Book tickets</h1>
    <BookingForm />
  </main>
</template>
