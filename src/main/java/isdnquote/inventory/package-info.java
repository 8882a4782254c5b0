/** Works out an inventory from bills: the orders whose quote is the month as billed. */
@NullMarked
package isdnquote.inventory;

import org.jspecify.annotations.NullMarked;
