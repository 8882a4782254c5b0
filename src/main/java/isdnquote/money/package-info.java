/** Money, unit rates, contract months and mileage. */
@NullMarked
package isdnquote.money;

import org.jspecify.annotations.NullMarked;
