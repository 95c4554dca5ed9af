/**
 * The operational semantics: from a process term to its steps. Take this specification.
 *
 * <pre>{@code
 * proc Sender(n: Nat) = put(n) . Sender(n + 1);
 *      Buffer = sum m: Nat. get(m) . out(m) . Buffer;
 * init allow({pass, out}, comm({put | get -> pass}, Sender(4) || Buffer));
 * }</pre>
 *
 * <ol>
 *   <li>{@link ProcessCompiler} makes a {@link ControlLocation} of each point in the text where a
 *       process can be between two steps: the start of {@code Sender}, the start of {@code Buffer},
 *       and before {@code out(m)}. A <em>term</em> is a location with the values of its variables,
 *       such as {@code Sender(4)}, or a {@link Network} of operators with the terms that run in
 *       parallel beneath them, which are its <em>parts</em>.
 *   <li>A part stands in a {@link Context}, which knows what the operators around it allow: here
 *       {@code put|get} and {@code out}. A term in a context is a {@link LocalState}.
 *   <li>{@link Stepper} runs the {@link Branch} code of a local state once, and sorts its steps by
 *       their action names, each lot a {@link TransitionGroup}. The sender's group {@code put}
 *       holds the <em>closed</em> step {@code put(4)}, whose data and target are known. The
 *       buffer's group {@code get} holds an {@link OpenStep}: its {@link Summand} cannot list every
 *       {@code m}, so it waits for a partner's value.
 *   <li>{@link GroupChooser} chooses groups of different parts by their names alone. The {@link
 *       PartialMultiAction} {@code put} is not allowed by itself, and needs a {@code get}.
 *   <li>{@link CombinedStep} takes the data of the chosen groups through the operators. As one step
 *       is open, an {@link OpenSynchronisation} solves {@code m == 4}. The result is {@code
 *       pass(4)}, to {@code Sender(5) || out(4) . Buffer}. It is remembered, so any other state in
 *       which these two groups meet costs one look-up.
 * </ol>
 *
 * <p>{@link Composer} does the last two for the parts of a term. {@link TreeComposer} does them for
 * a state that is a vector of local states, which is how a whole state space is explored.
 */
@NullMarked
package org.paritykit.process.step;

import org.jspecify.annotations.NullMarked;
