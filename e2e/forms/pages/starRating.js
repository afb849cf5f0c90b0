// A custom element with a `value`. Each click gives one more star.
class StarRating extends HTMLElement {
  #stars = this.attachShadow({ mode: "open", delegatesFocus: true }).appendChild(document.createElement("button"));
  value = "";

  constructor() {
    super();
    this.#stars.textContent = "Add a star";
    this.#stars.onclick = () => {
      this.value = +this.value + 1;
      this.dispatchEvent(new Event("change", { bubbles: true }));
    };
  }
}

customElements.define("star-rating", StarRating);
