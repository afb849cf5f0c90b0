const query = new URLSearchParams(location.search);

/** The form that the test has asked for, and its props. */
export const name = query.get("name");
export const props = JSON.parse(query.get("props"));

export const container = document.getElementById("app");
