import type { Controller } from 'lil-gui';

/** Where a control's value lives. */
export interface Binding<Value> {
  get(): Value;
  /** Throw to refuse the value: the control shows the error's message and goes back to `get()`. */
  set(value: Value): void;
  /** Called at the end of a gesture, after the last `set` of a drag. */
  finish?(): void;
}

/** A lil-gui controller whose value is a binding's, and whose edits may be refused. */
export class Field<Value> {
  readonly controller: Controller;
  readonly #binding: Binding<Value>;
  #shown: Value;
  #refusal: HTMLElement | undefined;
  #hasTypedText = false;
  #isDisposed = false;

  /** `create` adds a controller for the property `value` of the object it is given. */
  constructor(binding: Binding<Value>, create: (model: { value: Value }) => Controller) {
    this.#binding = binding;
    this.#shown = binding.get();
    const model = Object.defineProperty({ value: this.#shown }, 'value', {
      get: (): Value => this.#shown,
      set: (value: Value): void => this.#edit(() => value),
    });
    this.controller = create(model).onFinishChange(() => binding.finish?.());
  }

  refresh(): void {
    const value = this.#binding.get();
    // Redrawing an unchanged value would move the caret, or the choice in an open menu.
    if (Object.is(value, this.#shown) || this.#hasTypedText) return;
    this.#shown = value;
    this.controller.updateDisplay();
  }

  /**
   * Holds typed text back until Enter or leaving the field; Escape drops it. lil-gui applies each
   * keystroke, so typing a duration of `0.5` would end the timer at `0`, and it reads `1,5` as 1.
   */
  readTextWith(parse: (text: string) => Value): void {
    const { controller } = this;
    const input = controller.$widget.querySelector('input:not([type=color])') as HTMLInputElement;
    const intercept = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ): void => {
      controller.domElement.addEventListener(
        type,
        (event) => event.target === input && listener(event),
        true,
      );
    };
    const commit = (): void => {
      if (!this.#hasTypedText || this.#isDisposed) return;
      this.#edit(() => parse(input.value));
      controller.updateDisplay();
      this.#binding.finish?.();
    };
    const leaveAndReturn = (): void => {
      // lil-gui redraws a field only once it is left, and would leave the keyboard's user nowhere.
      input.blur();
      controller.updateDisplay();
      input.focus();
      input.select();
    };

    intercept('input', (event) => {
      event.stopPropagation();
      this.#hasTypedText = true;
    });
    intercept('change', commit);
    intercept('blur', commit);
    intercept('keydown', (event) => {
      if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
      event.stopPropagation();
      if (event.key === 'Enter') commit();
      else this.#showRefusal(undefined);
      this.#hasTypedText = false;
      leaveAndReturn();
    });
  }

  dispose(): void {
    // Taking a focused field off the page blurs it, and a drag can outlast it. Neither is an edit.
    this.#isDisposed = true;
    this.#showRefusal(undefined);
    this.controller.destroy();
  }

  #edit(read: () => Value): void {
    if (this.#isDisposed) return;
    this.#hasTypedText = false;
    try {
      this.#binding.set(read());
      this.#showRefusal(undefined);
    } catch (error) {
      this.#showRefusal(error instanceof Error ? error.message : String(error));
    }
    // The edit may have taken away what the binding reads.
    if (!this.#isDisposed) this.#shown = this.#binding.get();
  }

  #showRefusal(cause: string | undefined): void {
    this.#refusal?.remove();
    this.#refusal = undefined;
    if (cause === undefined) return;
    const refusal = document.createElement('div');
    refusal.className = 'tickwork-refusal';
    refusal.setAttribute('role', 'alert');
    refusal.textContent = cause;
    Object.assign(refusal.style, {
      padding: '0 var(--padding) var(--spacing)',
      color: 'var(--refusal-color, #ff9c8f)',
      lineHeight: '1.35',
      overflowWrap: 'anywhere',
    });
    this.controller.domElement.after(refusal);
    this.#refusal = refusal;
  }
}
