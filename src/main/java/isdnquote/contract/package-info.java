/** One contract over time: its timeline, its schedule and the cost of ending it. */
@NullMarked
package isdnquote.contract;

import org.jspecify.annotations.NullMarked;
